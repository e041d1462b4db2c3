set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME billhook)
set(CPACK_PACKAGE_CONTACT ${BILLHOOK_MAINTAINER})
set(CPACK_PACKAGE_HOMEPAGE_URL ${BILLHOOK_HOMEPAGE})
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "billing console for Stripe subscriptions")
set(CPACK_PACKAGE_DESCRIPTION [[
Billhook mirrors a Stripe account, works out each user's access so that the
order of events cannot matter, and says why. Support fixes customers with it,
developers test webhook handlers, and finance reviews invoices.

This package has the console, the command line, and a systemd unit for the
webhook and API server, which is off until you turn it on.]])
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
  OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION misc)
set(CPACK_DEBIAN_PACKAGE_HOMEPAGE ${BILLHOOK_HOMEPAGE})
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, so that dpkg-shlibdeps cannot see it. The SVG plugins come with libqt6svg6, which it does see.
string(JOIN ", " CPACK_DEBIAN_PACKAGE_DEPENDS
  libqt6sql6-sqlite qt6-qpa-plugins libsecret-1-0 ca-certificates tzdata fonts-inter
  fonts-dejavu-core "systemd-standalone-sysusers | systemd-sysusers")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "gnome-keyring | libkf5wallet-bin, qt6-translations-l10n")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA
  ${CMAKE_CURRENT_LIST_DIR}/postinst ${CMAKE_CURRENT_LIST_DIR}/prerm ${CMAKE_CURRENT_LIST_DIR}/postrm)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
include(CPack)
