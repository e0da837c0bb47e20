@echo off
rem Runs puzzlekit with its own Java, or that in JAVA_HOME or on the PATH. JAVA_OPTS holds further JVM options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%~dp0..\runtime\bin\java.exe" set "JAVA=%~dp0..\runtime\bin\java.exe"

rem puzzlekit prints UTF-8. chcp reads no input, which is left for puzzlekit, and some languages end its answer with a full stop.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "CODE_PAGE=%%p"
chcp 65001 <nul >nul
"%JAVA%" %JAVA_OPTS% "-Dpuzzlekit.plugins=%~dp0..\plugins" -cp "%~dp0..\lib\*" org.puzzlekit.cli.Main %*
set "STATUS=%ERRORLEVEL%"
if defined CODE_PAGE chcp %CODE_PAGE% <nul >nul
exit /b %STATUS%
