billhook_target(billhook_demo
  SOURCES
    demo.cpp demo_sandbox.cpp demo_users.cpp sandbox_catalog.cpp sandbox_thread.cpp
  USES billhook_sandbox billhook_sync)
