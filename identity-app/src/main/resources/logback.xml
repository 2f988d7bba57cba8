<!-- For the commands that run no service, which say all they have to say themselves. -->
<configuration>
  <root level="off"/>
</configuration>
