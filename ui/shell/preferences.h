#pragma once

#include "runtime/language.h"
#include "ui/theme/theme.h"

#include <QSettings>

namespace billhook::ui {

/// The user's personal settings, which are not part of any workspace.
class Preferences : public QSettings {
public:
    Preferences() : QSettings("billhook", "console") {}

    Appearance appearance() const { return choice<Appearance>("appearance"); }
    void setAppearance(Appearance appearance) { setValue("appearance", nameOf(appearance)); }

    Language language() const { return choice<Language>("language"); }
    void setLanguage(Language language) { setValue("language", nameOf(language)); }

    /// The choice that follows this computer's zone.
    static constexpr auto systemZone = "system";
    /// `UTC`, `systemZone` or an IANA name.
    QString displayZone() const { return value("displayZone", "UTC").toString(); }
    void setDisplayZone(const QString& choice) { setValue("displayZone", choice); }

private:
    template <class Enum>
    Enum choice(const char* key) const
    {
        return named<Enum>(value(key).toString()).value_or(Enum::System);
    }
};

} // namespace billhook::ui
