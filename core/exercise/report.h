#pragma once

#include "base/names.h"
#include "billing/account.h"
#include "billing/audit_entry.h"

namespace billhook::exercise {

/// `Failed` means that the fix, or what prepares for it, did not end as it should.
enum class Grade { Ok, Mismatch, Failed, NotRun };

/// What was promised, beside what came of it.
struct Comparison {
    QString what{};
    QString expected{};
    QString actual{};

    bool holds() const { return expected == actual; }
};

using Comparisons = QList<Comparison>;

/// One run of one fix.
struct Step {
    FixRequest request{}; ///< Empty if its story failed between two fixes.
    QString story{};
    Grade grade = Grade::NotRun;
    QString summary{}; ///< The preview's headline, or what went wrong.
    bool changesStripe = false;
    Comparisons comparisons{};

    /// The summary, and each comparison that does not hold.
    QString message() const;
};

struct Report {
    Account account{};
    QList<Step> steps{}; ///< Every fix has at least one.
    bool wasStopped = false;
    QStringList leftBehind{}; ///< What could not be removed from the account, and why.

    bool isOk() const;
    /// The fixes that ran, and that either did or did not change anything at Stripe.
    QStringList fixesRun(bool changingStripe) const;
    /// What no run can show.
    QStringList notProven() const;
};

QJsonObject toJson(const Report& report);

} // namespace billhook::exercise

template <>
struct billhook::Names<billhook::exercise::Grade> {
    static constexpr std::array all{"ok", "mismatch", "failed", "not_run"};
};
