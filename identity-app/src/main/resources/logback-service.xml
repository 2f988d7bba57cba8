<configuration>
  <!-- One JSON object to a line. Standard output is kept for what a command prints. -->
  <appender name="errors" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder class="org.springframework.boot.logging.logback.StructuredLogEncoder">
      <format>logstash</format>
      <charset>UTF-8</charset>
    </encoder>
  </appender>
  <root level="warn">
    <appender-ref ref="errors"/>
  </root>
</configuration>
