#pragma once

#include "workbench/weather.h"

#include <QStringList>

#include <chrono>
#include <optional>

namespace billhook::workbench {

/// Sent as the `Authorization` header to the status and create-user addresses.
constexpr auto statusAuthorizationVariable = "BILLHOOK_STATUS_AUTHORIZATION";

/// Which handler to check, and how to ask its app for a user's tier. Empty fields take their defaults.
struct CheckOptions {
    static constexpr std::chrono::milliseconds usualTimeout{1000};

    QString to{};
    QString appId{};
    QString plan{};
    QString statusUrl{}; ///< Empty to read the app's linked users table.
    QString statusPath{};
    QString createUserUrl{};
    QString userPattern{};
    QString scenarioFolder{};
    QStringList only{}; ///< Scenarios, `signature` and `unknown-event`.
    /// Replaces the default, which is calm weather and then several kinds of bad weather.
    std::optional<QList<Hazard>> hazards{};
    quint32 seed = 1;
    bool isOldShape = false;
    /// How long a wrong tier may take to come right, for apps that queue their events.
    std::chrono::milliseconds timeout = usualTimeout;
    std::optional<quint16> sandboxPort{};
};

/// The command line that runs a check with these options.
QString commandFor(const CheckOptions& options, const QString& workspaceFolder);

} // namespace billhook::workbench
