@echo off
rem Finds a Java that can run Balance Tutor, or says how to get one.
setlocal
set "jar=%~dp0balance-tutor.jar"
set "flags=@FLAGS@"
set "bin="
if not exist "%jar%" goto packed

if defined JAVA_HOME call :try "%JAVA_HOME%\bin\java.exe"
for /f "delims=" %%j in ('where java.exe 2^>nul') do call :try "%%j"
for /d %%d in ("%ProgramFiles%\Eclipse Adoptium\*" "%ProgramFiles%\Java\*" "%ProgramFiles%\Microsoft\jdk*") do call :try "%%~d\bin\java.exe"
if not defined bin goto missing

if "%~1"=="" goto window
"%bin%java.exe" %flags% -jar "%jar%" %*
exit /b %errorlevel%

:window
start "" "%bin%javaw.exe" %flags% -jar "%jar%"
exit /b 0

rem A dry run fails on a Java that is too old.
:try
if defined bin exit /b
"%~1" --dry-run -jar "%jar%" >nul 2>&1 && set "bin=%~dp1"
exit /b

:packed
>&2 echo Extract the whole zip first: right-click it and choose "Extract All". Then start Balance Tutor from the new folder.
goto fail

:missing
>&2 echo Balance Tutor needs Java 17 or later, and none was found.
>&2 echo Install the x64 version from https://adoptium.net (free), then start Balance Tutor again.

:fail
if "%~1"=="" pause
exit /b 2
