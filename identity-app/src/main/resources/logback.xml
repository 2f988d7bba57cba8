<configuration>
  <include resource="org/springframework/boot/logging/logback/defaults.xml"/>
  <!-- Standard output is kept for what a command prints. -->
  <appender name="errors" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ss.SSSX,UTC} %-5level %logger{0} %msg%n</pattern>
    </encoder>
  </appender>
  <root level="warn">
    <appender-ref ref="errors"/>
  </root>
</configuration>
