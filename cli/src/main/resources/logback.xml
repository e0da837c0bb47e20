<!-- Read only under -v. Messages may quote a file, so control characters are replaced. -->
<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>debug: %replace(%msg%n%ex){'[\x00-\x08\x0B-\x1F\x7F-\x9F]', '?'}%nopex</pattern>
    </encoder>
  </appender>
  <logger name="org.puzzlekit" level="debug"/>
  <root level="warn">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
