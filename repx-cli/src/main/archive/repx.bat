@echo off
rem Runs the repx command.
setlocal
set "REPX_JAVA=java"
if defined JAVA_HOME set "REPX_JAVA=%JAVA_HOME%\bin\java"
"%REPX_JAVA%" %JAVA_OPTS% -cp "%~dp0..\repx.jar" dev.repx.cli.Main %*
exit /b %ERRORLEVEL%
