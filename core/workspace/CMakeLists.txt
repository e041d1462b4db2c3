billhook_target(billhook_workspace SOURCES lock.cpp secrets.cpp workspace.cpp USES billhook_store HIDES Qt6Keychain::Qt6Keychain)
