billhook_target(billhook_workspace
  SOURCES
    backup_file.cpp connect.cpp data_key.cpp lock.cpp private_files.cpp secrets.cpp staging_folder.cpp
    workspace.cpp
  USES billhook_store HIDES Qt6Keychain::Qt6Keychain)
