@echo off
rem Runs puzzlekit with the Java in JAVA_HOME or on the PATH. JAVA_OPTS holds further JVM options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %JAVA_OPTS% "-Dpuzzlekit.plugins=%~dp0..\plugins" -cp "%~dp0..\lib\*" org.puzzlekit.cli.Main %*
exit /b %ERRORLEVEL%
