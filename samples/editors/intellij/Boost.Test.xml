<toolSet name="Boost.Test">
  <tool name="Run test at cursor" showInEditor="true" useConsole="true" synchronizeAfterRun="true">
    <exec>
      <option name="COMMAND" value="mvn"/>
      <option name="PARAMETERS" value="-B boost-test:run &quot;-Dtest=$FilePath$:$LineNumber$&quot;"/>
      <option name="WORKING_DIRECTORY" value="$ProjectFileDir$"/>
    </exec>
    <filter>
      <option name="NAME" value="Failures"/>
      <option name="REGEXP" value="^$FILE_PATH$:$LINE$: error:"/>
    </filter>
  </tool>
  <tool name="Serve test at cursor" showInEditor="true" useConsole="true">
    <exec>
      <option name="COMMAND" value="mvn"/>
      <option name="PARAMETERS" value="-B boost-test:debug &quot;-Dtest=$FilePath$:$LineNumber$&quot; -Dboost.test.debugger=gdbserver:2345"/>
      <option name="WORKING_DIRECTORY" value="$ProjectFileDir$"/>
    </exec>
  </tool>
</toolSet>
