<toolSet name="Boost.Test">
  <tool name="Run test at cursor" showInEditor="true" useConsole="true" synchronizeAfterRun="true">
    <exec>
      <option name="COMMAND" value="boost-test"/>
      <option name="PARAMETERS" value="&quot;$FilePath$:$LineNumber$&quot;"/>
      <option name="WORKING_DIRECTORY" value="$ProjectFileDir$"/>
    </exec>
    <filter>
      <option name="NAME" value="Failures"/>
      <option name="REGEXP" value="^$FILE_PATH$:$LINE$:(\d+:)? error:"/>
    </filter>
  </tool>
  <tool name="Serve test at cursor" showInEditor="true" useConsole="true">
    <exec>
      <option name="COMMAND" value="boost-test"/>
      <option name="PARAMETERS" value="debug &quot;$FilePath$:$LineNumber$&quot; --debugger=gdbserver:2345"/>
      <option name="WORKING_DIRECTORY" value="$ProjectFileDir$"/>
    </exec>
  </tool>
</toolSet>
