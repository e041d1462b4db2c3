#pragma once

#include <QStringList>

#include <array>
#include <optional>

namespace billhook {

/// The names under which an enum is stored and printed, in the enum's order. Scripts rely on them.
template <class Enum>
struct Names;

template <class Enum>
QString nameOf(Enum value)
{
    return QString::fromLatin1(Names<Enum>::all.at(static_cast<size_t>(value)));
}

template <class Enum>
QStringList namesOf()
{
    return {Names<Enum>::all.begin(), Names<Enum>::all.end()};
}

template <class Enum>
std::optional<Enum> named(const QString& name)
{
    for (size_t i = 0; i < Names<Enum>::all.size(); ++i) {
        if (name == QLatin1StringView(Names<Enum>::all.at(i)))
            return static_cast<Enum>(i);
    }
    return std::nullopt;
}

} // namespace billhook
