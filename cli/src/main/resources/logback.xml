<!-- Main raises the level under -v; a program with this jar on its class path gets no debug lines.
     Messages may quote a file, so control characters are replaced. -->
<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <pattern>debug: %replace(%msg%n%ex){'[\x00-\x08\x0B-\x1F\x7F-\x9F]', '?'}%nopex</pattern>
    </encoder>
  </appender>
  <logger name="org.puzzlekit" level="${puzzlekit.log:-off}"/>
  <root level="${puzzlekit.libraries.log:-off}">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
