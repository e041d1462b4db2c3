# The project has no address of its own. Whoever publishes a package gives theirs.
set(BILLHOOK_MAINTAINER "The Billhook maintainers <billhook@example.org>" CACHE STRING "Named in the package")
set(BILLHOOK_HOMEPAGE "https://billhook.example.org/" CACHE STRING "Named in the package")
# These follow SOURCE_DATE_EPOCH.
string(TIMESTAMP release_day "%Y-%m-%d" UTC)
string(TIMESTAMP release_time "%a, %d %b %Y %H:%M:%S +0000" UTC)

set(data ${CMAKE_INSTALL_DATADIR})
set(manual ${data}/doc/billhook)
set(made ${CMAKE_CURRENT_BINARY_DIR})
configure_file(desktop/org.billhook.Billhook.metainfo.xml.in org.billhook.Billhook.metainfo.xml @ONLY)
configure_file(pages.cmake.in pages.cmake @ONLY)

install(TARGETS billhook billhook-cli)
install(FILES desktop/billhook.desktop DESTINATION ${data}/applications)
install(FILES ${made}/org.billhook.Billhook.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES ../resources/icons/billhook.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(DIRECTORY ../resources/examples DESTINATION ${data}/billhook)
install(FILES .env.example DESTINATION ${data}/billhook/examples)

install(SCRIPT ${made}/pages.cmake)
install(FILES ${made}/billhook.1.gz ${made}/billhook-cli.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ../README.md debian/copyright ${made}/changelog.gz DESTINATION ${manual})
install(DIRECTORY ../docs DESTINATION ${manual})

install(FILES completion/billhook completion/billhook-cli DESTINATION ${data}/bash-completion/completions)
install(FILES completion/_billhook-cli DESTINATION ${data}/zsh/vendor-completions)
install(FILES completion/billhook-cli.fish DESTINATION ${data}/fish/vendor_completions.d)

install(FILES systemd/billhook.service DESTINATION lib/systemd/system)
install(FILES systemd/billhook.conf DESTINATION lib/sysusers.d)

include(debian/package.cmake)
