#include "store/spots.h"

namespace billhook::store {

qint64 holdSpot(Database& db, const User& user, const QString& planId, Instant until)
{
    return db.integer(
        "INSERT INTO spot_holds (app_id, plan_id, user_id, ends) VALUES (?, ?, ?, ?) RETURNING id",
        {user.appId, planId, user.id, until});
}

void releaseSpot(Database& db, qint64 holdId)
{
    db.run("DELETE FROM spot_holds WHERE id = ?", {holdId});
}

QStringList usersHoldingSpots(Database& db, const QString& appId, const QString& planId, Instant now,
                              std::optional<qint64> beforeHold)
{
    return db.all(
        "SELECT DISTINCT user_id FROM spot_holds WHERE app_id = ? AND plan_id = ? AND ends > ? AND id < ?",
        {appId, planId, now, beforeHold.value_or(std::numeric_limits<qint64>::max())}, &Row::text);
}

} // namespace billhook::store
