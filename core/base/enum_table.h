#pragma once

#include <QList>
#include <QString>
#include <optional>

namespace billhook {

/// A description of each value of an enum that counts up from 0. `Info` must have a `name`.
///
/// `describe` is a switch with no default, so the compiler refuses an enum value that it leaves out. It
/// returns nothing after the switch, which is how this class finds the enum's end.
template <class Enum, class Info>
class EnumTable {
public:
    explicit EnumTable(std::optional<Info> (*describe)(Enum))
    {
        while (std::optional<Info> info = describe(static_cast<Enum>(m_values.size()))) {
            m_values << static_cast<Enum>(m_values.size());
            m_infos << std::move(*info);
        }
    }

    const QList<Enum>& values() const { return m_values; }
    const Info& operator[](Enum value) const { return m_infos.at(static_cast<qsizetype>(value)); }

    std::optional<Enum> named(const QString& name) const
    {
        const auto found = std::ranges::find(m_infos, name, &Info::name);
        return found == m_infos.end() ? std::nullopt : std::optional(m_values.at(found - m_infos.begin()));
    }

private:
    QList<Enum> m_values;
    QList<Info> m_infos;
};

} // namespace billhook
