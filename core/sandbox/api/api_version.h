#pragma once

#include <QString>

namespace billhook::sandbox {

/// The day of each version that breaks something.
namespace breaking {
constexpr auto august2022 = "2022-08-01";
constexpr auto november2022 = "2022-11-15";
constexpr auto august2023 = "2023-08-16";
constexpr auto april2024 = "2024-04-10";
constexpr auto basil = "2025-03-31";
constexpr auto clover = "2025-09-30";
constexpr auto dahlia = "2026-03-25";
constexpr auto endive = "2026-09-30";
} // namespace breaking

/// A version of Stripe's API, from 2020-08-27 on. By default the newest.
class ApiVersion {
public:
    ApiVersion() = default;
    /// Throws an ApiError for a name that is no version, or an older one.
    static ApiVersion named(const QString& name, const QString& param = {});
    /// The one that `--shape old` stands for.
    static ApiVersion beforeBasil() { return named("2024-06-20"); }

    const QString& name() const { return m_name; }
    bool isBefore(QAnyStringView day) const { return QStringView(m_name).left(10) < day; }

private:
    QString m_name = "2026-12-16.endive";
};

} // namespace billhook::sandbox
