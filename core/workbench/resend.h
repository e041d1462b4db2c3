#pragma once

#include "sync/job_context.h"
#include "workbench/http_sender.h"

namespace billhook::workbench {

constexpr qsizetype mostResent = 1000;

struct ResendRequest {
    QStringList eventIds{};
    /// An endpoint's number, or any address. Empty for every endpoint that wants the event.
    QString to{};
    bool takesLive = false;
    QByteArray copy{}; ///< An edited body to send instead of the single event, which stays unchanged.
};

/// Sends the events now, in the order in which they happened, and records each attempt with its event. An
/// invalid request throws an Error before anything is sent.
QList<DeliveryAttempt> resend(JobContext& context, const ResendRequest& request, const Progress& progress);

/// The requests of resend() as curl commands. They hold a signature, which lasts five minutes, and no secret.
QStringList curlCommands(JobContext& context, const ResendRequest& request);

/// Returns the event as it arrived. Throws an Error if no event has that id.
QJsonObject storedEvent(store::Database& db, const QString& id);
/// Saves the event with its personal details replaced by made-up ones.
void saveFixture(const QJsonObject& event, const QString& path);
/// Returns the event with a new id, since a good handler drops an event that it has seen.
QJsonObject copyOfEvent(QJsonObject event);

} // namespace billhook::workbench
