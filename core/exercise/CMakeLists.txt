billhook_target(billhook_exercise
  SOURCES
    exercise.cpp local_stories.cpp report.cpp runner.cpp snapshot.cpp stripe_stories.cpp support_stories.cpp
    migration_story.cpp test_account.cpp test_customer.cpp
  USES billhook_fixes)
