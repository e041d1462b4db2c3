billhook_precompiled(billhook_core_headers USES Qt6::Core
  HEADERS <QCoreApplication> <QDateTime> <QFile> <QFuture> <QHash> <QJsonArray> <QJsonDocument> <QJsonObject> <QLocale> <QMap>
          <QSet> <QTimer> <QUrl> <algorithm> <chrono> <functional> <memory> <optional> <variant>)

# Each layer may use only those above it.
add_subdirectory(billing)
add_subdirectory(crypto)
add_subdirectory(http)
add_subdirectory(stripe)
add_subdirectory(sandbox)
add_subdirectory(store)
add_subdirectory(workspace)
add_subdirectory(services)
add_subdirectory(fixes)
add_subdirectory(upkeep)
add_subdirectory(finance)
add_subdirectory(workbench)
add_subdirectory(api)
