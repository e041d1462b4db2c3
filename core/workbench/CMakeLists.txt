billhook_target(billhook_workbench
  SOURCES
    cast.cpp endpoints.cpp forwarder.cpp health.cpp player.cpp poster.cpp resend.cpp sandbox_host.cpp
    scenario.cpp scenario_run.cpp shell_words.cpp weather.cpp
    check/app_probe.cpp check/autopsy.cpp check/bench.cpp check/diagnosis.cpp check/guards.cpp
    check/handler_check.cpp check/order.cpp check/report.cpp
  USES billhook_demo billhook_fixes
  HIDES Qt6::Network)
