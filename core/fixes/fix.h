#pragma once

#include "billing/audit_entry.h"
#include "fixes/subject.h"

// The table of fixes, from which the console's menus and forms and the command line's options are made.
namespace billhook {

class Draft;

struct Choice {
    QString value{};
    QString label{};
};

using Choices = QList<Choice>;

struct FixOption {
    enum class Type {
        Flag,
        Count,
        Sum, ///< In minor units.
        Day, ///< ISO 8601.
        Word,
        OneOf,
        Detail,    ///< Text that may be given empty, which clears it. Its first choice is its present value.
        SeveralOf, ///< Choices, separated by commas.
    };
    enum Need { Optional, Required, RequiredIfItApplies };

    QString name{};
    QString label{};
    Type type = Type::Word;
    Need need = Optional;
    /// What a form offers. For any type but OneOf and SeveralOf, the first is only a suggestion.
    Choices (*choices)(store::Database&, const Subject&) = nullptr;
    /// Whether a form asks for it. Null for always.
    bool (*applies)(const Subject&) = nullptr;
};

struct Fix {
    QString name{}; ///< Scripts and the audit log rely on it.
    QString title{};
    QString phrase{}; ///< Follows the operator's name in a timeline.
    Target target = Target::Anything;
    QList<FixOption> options{};
    /// Returns why the fix cannot apply. Empty if it can.
    QString (*obstacle)(const Subject&) = nullptr;
    /// Fills in the draft with what would happen and how. Changes nothing itself.
    void (*propose)(Draft&) = nullptr;
    /// Running the fix twice adds to its effect, so it is the reason that tells a repeat from a second one.
    bool isCumulative = false;
    /// For Target::User: a workspace with no apps has no users, and there it takes the customer.
    bool worksWithoutApps = false;
};

const QList<Fix>& allFixes();
/// Throws an Error for an unknown name.
const Fix& fixNamed(const QString& name);

/// Why the fix cannot apply to this subject. Empty if it can.
QString obstacleTo(const Fix& fix, const Subject& subject);

/// The obstacle to each fix that needs a tier or a user, in a workspace with no apps. Empty in any other.
QString obstacleOfNoApps(const Subject& subject);

/// For the fixes whose customer may be in more than one app.
FixOption appOption();

/// Each file of fixes has a line here and in allFixes().
QList<Fix> planFixes();
QList<Fix> migrationFixes();
QList<Fix> itemFixes();
QList<Fix> dealFixes();
QList<Fix> newDiscountFixes();
QList<Fix> discountFixes();
QList<Fix> billingDateFixes();
QList<Fix> cancellationFixes();
QList<Fix> pauseFixes();
QList<Fix> invoiceFixes();
QList<Fix> refundFixes();
QList<Fix> creditFixes();
QList<Fix> chargeFixes();
QList<Fix> emailFixes();
QList<Fix> disputeFixes();
QList<Fix> customerFixes();
QList<Fix> accessFixes();
QList<Fix> linkFixes();
QList<Fix> mirrorFixes();
QList<Fix> rowFixes();
QList<Fix> findingFixes();
QList<Fix> purgeFixes();

} // namespace billhook
