<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="probe.Probe"/>
  </extension>
</plugin>
