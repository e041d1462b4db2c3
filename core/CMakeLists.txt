billhook_precompiled(billhook_core_headers USES Qt6::Core
  HEADERS <QCoreApplication> <QDateTime> <QFile> <QFuture> <QHash> <QJsonArray> <QJsonDocument> <QJsonObject> <QLocale> <QMap>
          <QSet> <QTimer> <QUrl> <algorithm> <chrono> <functional> <memory> <optional> <variant>)

# Each layer may use only those above it.
add_subdirectory(base)
add_subdirectory(billing)
add_subdirectory(crypto)
add_subdirectory(http)
add_subdirectory(stripe)
add_subdirectory(sandbox)
add_subdirectory(store)
add_subdirectory(workspace)
add_subdirectory(runtime)
add_subdirectory(mirror)
add_subdirectory(queries)
add_subdirectory(sync)
add_subdirectory(selling)
add_subdirectory(demo)
add_subdirectory(fixes)
add_subdirectory(upkeep)
add_subdirectory(finance)
add_subdirectory(workbench)
add_subdirectory(api)
