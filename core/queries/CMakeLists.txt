billhook_target(billhook_queries
  SOURCES
    browse.cpp customer_overview.cpp event_effect.cpp findings.cpp json_views.cpp links.cpp object_details.cpp
    overview_json.cpp overview_words.cpp timeline.cpp
    filter.cpp filter_terms.cpp finding_groups.cpp periods.cpp saved_filters.cpp support_queue.cpp
  USES billhook_mirror)
