#include "sandbox/api/api_version.h"

#include "sandbox/api_error.h"

#include <QDate>

namespace billhook::sandbox {
namespace {

constexpr auto oldestVersion = "2020-08-27";

/// The release that a day belongs to. Its monthly versions only add to each other.
QString releaseOn(const QString& day)
{
    using namespace breaking;
    for (const auto& [first, release] :
         {std::pair(endive, "endive"), std::pair(dahlia, "dahlia"), std::pair(clover, "clover"),
          std::pair(basil, "basil"), std::pair("2024-09-30", "acacia")}) {
        if (day >= QLatin1StringView(first))
            return release;
    }
    return {};
}

} // namespace

ApiVersion ApiVersion::named(const QString& name, const QString& param)
{
    static const QStringList unnamed{oldestVersion,        breaking::august2022, breaking::november2022,
                                     breaking::august2023, "2023-10-16",         breaking::april2024,
                                     "2024-06-20"};
    ApiVersion version;
    // Beta features follow a semicolon.
    version.m_name = name.section(';', 0, 0).trimmed();
    const QString day = version.m_name.left(10);
    const QString suffix = version.m_name.mid(10);
    const bool isDay = QDate::fromString(day, Qt::ISODate).isValid();
    if (isDay && suffix.isEmpty() && version.isBefore(oldestVersion))
        throw ApiError::unsupported(QString("An API version before %1").arg(oldestVersion), param);
    const QString release = releaseOn(day);
    if (release.isEmpty() ? !unnamed.contains(version.m_name)
                          : !isDay || (suffix != '.' + release && suffix != u".preview"))
        throw ApiError("Invalid Stripe API version: " + name.left(100), param);
    return version;
}

} // namespace billhook::sandbox
