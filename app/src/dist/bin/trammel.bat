@echo off
rem Runs Trammel from the folder above this script.
rem   JAVA_HOME      the Java to use (17 or newer), in place of the one on the PATH
rem   TRAMMEL_OPTS   options for the Java virtual machine, such as -Xmx8g
setlocal

set "TRAMMEL_JAVA=java.exe"
if defined JAVA_HOME set "TRAMMEL_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%TRAMMEL_JAVA%" goto run
where /q java.exe
if errorlevel 1 goto missing
set "TRAMMEL_JAVA=java.exe"

:run
rem The output is UTF-8; the console's code page is put back afterwards.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "TRAMMEL_PAGE=%%p"
chcp 65001 >nul <nul
"%TRAMMEL_JAVA%" -XX:MaxRAMPercentage=70 %TRAMMEL_OPTS% -jar "%~dp0..\lib\trammel.jar" %*
set "TRAMMEL_EXIT=%ERRORLEVEL%"
chcp %TRAMMEL_PAGE% >nul <nul
exit /b %TRAMMEL_EXIT%

:missing
echo trammel: Java was not found; install Java 17 or newer, or set JAVA_HOME 1>&2
exit /b 2
