; Windows goes by a file's last extension, so *.plerion.json is .json to it. Plerion joins that type's
; "Open with" list and leaves its default program alone.
!macro customInstall
  WriteRegNone SHELL_CONTEXT "Software\Classes\.json\OpenWithProgids" "Plerion.Model"
!macroend

!macro customUnInstall
  DeleteRegValue SHELL_CONTEXT "Software\Classes\.json\OpenWithProgids" "Plerion.Model"
!macroend
