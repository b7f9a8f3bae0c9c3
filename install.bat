@echo off
rem Installs or upgrades xl_diaphragm for this user. With no network: install.bat FOLDER_OF_WHEELS
setlocal
set "BOOTSTRAP=%~dp0xl_diaphragm\hosts\excel\bootstrap.py"
rem Or else py would download a Python, unasked and unseen, while it is only being tried.
set "PYTHON_MANAGER_AUTOMATIC_INSTALL=false"
set "PYLAUNCHER_ALLOW_INSTALL="
set "FOUND="
set "STATUS=1"
if not exist "%BOOTSTRAP%" goto unpack

for %%V in (3.13 3.14 3.12 3.11 3) do call :try py -%%V
call :try python
for %%V in (313 314 312 311) do call :try "%LOCALAPPDATA%\Programs\Python\Python%%V\python.exe"
call :try "%USERPROFILE%\anaconda3\python.exe"
if not defined FOUND goto python

"%FOUND%" %VERSION% -I "%BOOTSTRAP%" %*
set "STATUS=%errorlevel%"
goto end

:try
if defined FOUND exit /b
"%~1" %2 -I "%BOOTSTRAP%" --check <nul >nul 2>nul
if not "%errorlevel%"=="0" exit /b
set "FOUND=%~1"
set "VERSION=%2"
exit /b

:unpack
echo Files are missing. Right-click the zip file, choose Extract All, and run install.bat from the new folder.
goto end

:python
echo xl_diaphragm needs Python 3.11 to 3.14, 64-bit, and not the one from the Microsoft Store.
echo Get the "Windows installer (64-bit)" of Python 3.13 from https://www.python.org/downloads/windows/
echo Untick "Use admin privileges", click Install Now, then run install.bat again.
echo If you have Python's install manager, "py install 3.13" in a command prompt does the same.

:end
pause
exit /b %STATUS%
