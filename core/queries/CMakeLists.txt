billhook_target(billhook_queries
  SOURCES
    browse.cpp customer_overview.cpp event_effect.cpp filter.cpp filter_terms.cpp finding_groups.cpp
    findings.cpp json_views.cpp links.cpp object_details.cpp others_affected.cpp overview_json.cpp
    overview_words.cpp periods.cpp row_json.cpp saved_filters.cpp support_queue.cpp timeline.cpp
  USES billhook_mirror)
