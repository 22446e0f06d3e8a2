" Put this file in ~/.vim/plugin, and start Vim in the folder of the pom.

function! s:Cursor() abort
  return '-Dtest=' . expand('%:p') . ':' . line('.')
endfunction

" Fills the quickfix list with the compiler's errors and the failed checks, and jumps to the first.
function! s:Run() abort
  update
  let l:lines = systemlist('mvn -B boost-test:run ' . shellescape(s:Cursor()))
  let l:format = '[INFO] %f:%l:%c: error: %m,%-G[%.%#,%f:%l: error: %m,%-G%.%#'
  call setqflist([], ' ', {'title': 'Boost.Test', 'lines': l:lines, 'efm': l:format})
  if empty(getqflist())
    echo join(filter(l:lines, 'v:val =~# ''^Boost.Test\|^\[ERROR\]'''), "\n")
  else
    cfirst
  endif
endfunction

function! s:Debug() abort
  update
  call term_start(['mvn', 'boost-test:debug', s:Cursor()])
endfunction

command! BoostTestRun call s:Run()
command! BoostTestDebug call s:Debug()
nnoremap <Leader>t :BoostTestRun<CR>
nnoremap <Leader>d :BoostTestDebug<CR>
