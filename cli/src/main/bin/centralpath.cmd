@echo off
rem Runs the command line from the jars in the folder above this script. Honours JAVA_HOME and JAVA_OPTS.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" --add-modules jdk.incubator.vector -XX:MaxRAMPercentage=75 %JAVA_OPTS% -cp "%~dp0..\centralpath-cli.jar;%~dp0..\lib\*" org.centralpath.cli.Main %*
exit /b %ERRORLEVEL%
