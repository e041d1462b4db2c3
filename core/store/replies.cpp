#include "store/replies.h"

#include "store/payloads.h"

namespace billhook::store {
namespace {

constexpr std::chrono::hours repliesAreKeptFor(24);

} // namespace

std::optional<KeptReply> findReply(Database& db, const QString& id, Instant now)
{
    return db.first("SELECT request, app_id, user_id, at, status, body FROM replies WHERE id = ? AND at >= ?",
                    {id, now - repliesAreKeptFor}, [&](Row& row) {
                        return KeptReply{row.text(), User{row.text(), row.text()}, fromUnix(row.integer()),
                                         static_cast<int>(row.integer()), openText(db, row.bytes())};
                    });
}

void keepReply(Database& db, const QString& id, const KeptReply& reply)
{
    db.run("DELETE FROM replies WHERE at < ?", {reply.at - repliesAreKeptFor});
    db.run("INSERT INTO replies VALUES (?, ?, ?, ?, ?, ?, ?)",
           {id, reply.request, reply.user.appId, reply.user.id, reply.at, reply.status,
            sealText(db, reply.body)});
}

} // namespace billhook::store
