#pragma once

#include "store/people.h"

// The first reply to each idempotency key, for a day.
namespace billhook::store {

struct KeptReply {
    QString request{}; ///< A digest of the request.
    User user{};
    Instant at{};
    int status = 0;
    QString body{};
};

std::optional<KeptReply> findReply(Database& db, const QString& id, Instant now);
/// Also deletes the replies that are over a day old.
void keepReply(Database& db, const QString& id, const KeptReply& reply);

} // namespace billhook::store
