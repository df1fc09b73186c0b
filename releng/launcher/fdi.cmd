@echo off
rem The fdi command of an archive, on Windows. It tests errorlevel in lines of its own, because Wine,
rem in which it is tried, gets the conditional operators wrong.
setlocal
set "bin="
if defined JAVA_HOME set "bin=%JAVA_HOME%\bin\"
set "flags=-Dfile.encoding=UTF-8 --enable-native-access=ALL-UNNAMED"
rem Java refuses the second flag before version 17, and the next one before 23.
"%bin%java" %flags% -version >nul 2>&1
if errorlevel 1 goto nojava
"%bin%java" --sun-misc-unsafe-memory-access=allow -version >nul 2>&1
if not errorlevel 1 set "flags=%flags% --sun-misc-unsafe-memory-access=allow"
if "%~1"=="ide" if not "%~2"=="--help" if not "%~2"=="-h" if exist "%~dp0workbench" goto workbench

set "home=%~dp0"
set "heap=-XX:MaxRAMPercentage=75 -Xms512m -Xmn64m"
:arguments
if "%~1"=="" goto command
if "%~1"=="--memory" call :memory "%~2"
shift
goto arguments

:command
"%bin%java" %flags% %heap% -XX:+UseSerialGC -XX:PretenureSizeThreshold=1m -Xlog:disable %FDI_JAVA_OPTIONS% -jar "%home%lib\fdi.jar" %*
exit /b %errorlevel%

:memory
set "size=%~1"
set "size=%size:B=%"
if /i not "%size:~-1%"=="G" if /i not "%size:~-1%"=="M" set "size=%size%M"
"%bin%java" -Xmx%size% -version >nul 2>&1
if not errorlevel 1 set "heap=-Xmx%size%"
exit /b 0

:workbench
if not "%~2"=="" if not exist "%~f2\" goto nofolder
rem A path that ended in a backslash would escape its closing quote, so each ends in a dot.
set "opened="
if not "%~2"=="" set "opened=%~f2\."
if not defined FDI_WORKSPACE set "FDI_WORKSPACE=%APPDATA%\fdi-studio\workspace"
pushd "%~dp0workbench\plugins"
for %%j in (org.eclipse.equinox.launcher_*.jar) do set "launcher=%%j"
popd
start "" "%bin%javaw" %flags% -XX:MaxRAMPercentage=50 -Xss16m "-Dfdi.open=%opened%" %FDI_JAVA_OPTIONS% -jar "%~dp0workbench\plugins\%launcher%" -name "FDI Studio" -data "%FDI_WORKSPACE%\."
exit /b 0

:nofolder
echo fdi: error: "%~2" is not a folder 1>&2
exit /b 2

:nojava
echo fdi: error: Java was not found: install Java 17 or newer, or set JAVA_HOME 1>&2
exit /b 4
