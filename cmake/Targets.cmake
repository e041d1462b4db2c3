# moc needs nothing built, so no target has to wait for another before it compiles.
set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)

# With the clone's path left out of the objects, ccache serves a clone in any folder.
add_compile_options(-Wall -Wextra -Werror -ffile-prefix-map=${PROJECT_SOURCE_DIR}=.)
add_compile_definitions(QT_DISABLE_DEPRECATED_BEFORE=0x060400 QT_NO_FOREACH)

# The headers that most files include.
set(CORE_HEADERS
  <QCoreApplication> <QDateTime> <QDir> <QEventLoop> <QFile> <QFuture> <QFutureWatcher> <QHash> <QJsonArray>
  <QJsonDocument> <QJsonObject> <QLocale> <QLoggingCategory> <QMap> <QPromise> <QRandomGenerator>
  <QRegularExpression> <QSet> <QThread> <QTimeZone> <QTimer> <QUrl> <algorithm> <chrono> <condition_variable>
  <deque> <functional> <memory> <optional> <thread> <variant>)
set(GUI_HEADERS ${CORE_HEADERS}
  <QApplication> <QBoxLayout> <QComboBox> <QLabel> <QLineEdit> <QPainter> <QPushButton> <QSettings> <QTableView>
  <QTextBrowser> <QtEvents>)

# billhook_precompiled(NAME [OPTIONS ...] USES ... HEADERS ...): one precompiled header, for many targets to
# share. They are compiled with its OPTIONS too.
function(billhook_precompiled name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "OPTIONS;USES;HEADERS")
  file(CONFIGURE OUTPUT ${name}.cpp CONTENT "")
  add_library(${name} OBJECT ${CMAKE_CURRENT_BINARY_DIR}/${name}.cpp)
  target_link_libraries(${name} PRIVATE ${arg_USES})
  target_compile_options(${name} PRIVATE ${arg_OPTIONS})
  target_precompile_headers(${name} PRIVATE ${arg_HEADERS})
endfunction()

# billhook_target(NAME [PROGRAM] [MOC] [PRECOMPILED NAME] SOURCES ... USES ... HIDES ...)
# What a target USES shows in its headers; what it HIDES does not.
function(billhook_target name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "PROGRAM;MOC" "PRECOMPILED" "SOURCES;USES;HIDES")
  if(arg_PROGRAM)
    add_executable(${name} ${arg_SOURCES})
    target_link_libraries(${name} PRIVATE billhook_resources billhook_translations)
  else()
    add_library(${name} STATIC ${arg_SOURCES})
  endif()
  target_include_directories(${name} PUBLIC ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/core)
  target_link_libraries(${name} PUBLIC Qt6::Core ${arg_USES} PRIVATE ${arg_HIDES})
  set_target_properties(${name} PROPERTIES AUTOMOC ${arg_MOC})
  if(NOT arg_PRECOMPILED)
    set(arg_PRECOMPILED billhook_core_headers)
  endif()
  target_precompile_headers(${name} REUSE_FROM ${arg_PRECOMPILED})
  target_compile_options(${name} PRIVATE $<TARGET_PROPERTY:${arg_PRECOMPILED},COMPILE_OPTIONS>)
endfunction()
