#pragma once

#include "fixes/fix.h"

namespace billhook {

/// What the mirror knows of a request's target. As in a fix, a customer stands for its only subscription.
/// Call it inside a read transaction.
Subject subjectOf(store::Database& db, const FixRequest& request, Instant now);

/// Says from the mirror alone which fixes are worth offering. Must not outlive its read transaction.
class Obstacles {
public:
    Obstacles(store::Database& db, Instant now) : m_db(db), m_now(now) {}

    /// Why the fix cannot apply. Empty if it can.
    QString to(const FixRequest& request);

private:
    QString toRefunding(const Subject& subject);

    store::Database& m_db;
    Instant m_now;
    std::map<std::tuple<Target, QString, QString>, Subject> m_subjects;
};

} // namespace billhook
