#pragma once

#include "base/names.h"
#include "stripe/request.h"
#include "workspace/workspace.h"

namespace billhook::workbench {

enum class StepKind {
    Subscribe,
    ChangePlan,
    Cancel,
    UndoCancel,
    ChangeCard,
    PayInvoice,
    Refund,
    DeleteCustomer,
    Wait,
    Request
};

/// A scenario names plans by their role in it, so that it fits any app.
enum class Role { Chosen, Lower, Higher, Founder, Unknown };
enum class Paying { Card, Bank, Nothing };

struct Step {
    StepKind kind = StepKind::Wait;
    Role plan = Role::Chosen;
    Paying paying = Paying::Card;
    qint64 days = 0; ///< The length of a trial, or of a wait that is not until the period's end.
    bool atPeriodEnd = false;
    bool cardWorks = true;
    stripe::Request request{};
};

/// One user's story with one app.
struct Scenario {
    QString name{};
    QString title{};
    QString about{};
    QList<Step> steps{};
    QString path{}; ///< Empty for a built-in scenario.
};

struct ScenarioLibrary {
    QList<Scenario> scenarios{};
    QStringList problems{}; ///< A line for each file that is not a valid scenario.

    /// Finds a scenario by name, or loads the file at that path. Throws an Error that lists the scenarios.
    Scenario find(const QString& name) const;
};

/// Loads the built-in scenarios, then those in the workspace's `scenarios` folder and in `folder`. A later
/// scenario replaces an earlier one of the same name.
ScenarioLibrary loadScenarios(const Workspace& workspace, const QString& folder = {});

} // namespace billhook::workbench

template <>
struct billhook::Names<billhook::workbench::StepKind> {
    static constexpr std::array all{"subscribe",   "change_plan", "cancel", "undo_cancel",
                                    "change_card", "pay_invoice", "refund", "delete_customer",
                                    "wait",        "request"};
};
template <>
struct billhook::Names<billhook::workbench::Role> {
    static constexpr std::array all{"chosen", "lower", "higher", "founder", "unknown"};
};
template <>
struct billhook::Names<billhook::workbench::Paying> {
    static constexpr std::array all{"card", "bank", "nothing"};
};
