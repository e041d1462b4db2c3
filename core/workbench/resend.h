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
    QByteArray copy{}; ///< Sent in the place of the one event, which stays as it is.
};

/// Sends now, in the order in which the events happened, and notes each try with its event.
/// Whatever is wrong with the request is an Error before anything is sent.
QList<DeliveryAttempt> resend(JobContext& context, const ResendRequest& request, const Progress& progress);

/// The same as commands for a shell. They hold a signature, which lasts five minutes, and no secret.
QStringList curlCommands(JobContext& context, const ResendRequest& request);

/// As it arrived. An Error if no event has that id.
QJsonObject storedEvent(store::Database& db, const QString& id);
/// With made-up personal details.
void saveFixture(const QJsonObject& event, const QString& path);
/// With a new id, since a good handler drops an event that it has seen.
QJsonObject copyOfEvent(QJsonObject event);

} // namespace billhook::workbench
