" Put this file in ~/.vim/plugin, and start Vim anywhere in the project.

function! s:Cursor() abort
  return expand('%:p') . ':' . line('.')
endfunction

" Fills the quickfix list with the compiler's errors and the failed checks, and jumps to the first.
function! s:Run() abort
  update
  let l:lines = systemlist('boost-test ' . shellescape(s:Cursor()))
  let l:errors = filter(copy(l:lines), {i, line -> line =~# ': error: ' && index(l:lines, line) == i})
  call setqflist([], ' ', {'title': 'Boost.Test', 'lines': l:errors, 'efm': '%f:%l:%c: error: %m,%f:%l: error: %m,%-G%.%#'})
  if empty(getqflist())
    echo join(filter(l:lines, 'v:val =~? ''^boost.test:'''), "\n")
  else
    cfirst
  endif
endfunction

function! s:Debug() abort
  update
  call term_start(['boost-test', 'debug', s:Cursor()])
endfunction

command! BoostTestRun call s:Run()
command! BoostTestDebug call s:Debug()
nnoremap <Leader>t :BoostTestRun<CR>
nnoremap <Leader>d :BoostTestDebug<CR>
