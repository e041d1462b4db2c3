billhook_target(billhook_workbench
  SOURCES
    endpoints.cpp forwarder.cpp health.cpp http_sender.cpp player.cpp resend.cpp sandbox_host.cpp scenario.cpp
    scenario_plans.cpp scenario_run.cpp shell_words.cpp weather.cpp
    check/app_probe.cpp check/diagnosis.cpp check/guards.cpp check/handler_check.cpp check/harness.cpp
    check/options.cpp check/report.cpp check/shrinker.cpp
  USES billhook_demo billhook_fixes
  HIDES Qt6::Network)
