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
    /// A sum is in minor units, and a day is ISO 8601.
    enum class Type { Flag, Count, Sum, Day, Word, OneOf };
    enum Need { Optional, Required };

    QString name{};
    QString label{};
    Type type = Type::Word;
    Need need = Optional;
    /// What a form offers. For any type but OneOf, the first is only a suggestion.
    Choices (*choices)(store::Database&, const Subject&) = nullptr;
};

struct Fix {
    QString name{}; ///< Scripts and the audit log rely on it.
    QString title{};
    QString phrase{}; ///< Follows the operator's name in a timeline.
    Target target = Target::Anything;
    QList<FixOption> options{};
    /// Why it cannot apply, or nothing.
    QString (*obstacle)(const Subject&) = nullptr;
    /// Says what would happen and how. It changes nothing itself.
    void (*propose)(Draft&) = nullptr;
    /// Doing it again would add to it, so nothing about the object shows that it is a repeat.
    bool addsUp = false;
};

const QList<Fix>& allFixes();
/// An unknown name is an Error.
const Fix& fixNamed(const QString& name);

/// Why the fix cannot apply to this subject, or nothing.
QString obstacleTo(const Fix& fix, const Subject& subject);

/// For the fixes whose customer may be in more than one app.
FixOption appOption();

/// Each file of fixes has a line here and in allFixes().
QList<Fix> planFixes();
QList<Fix> itemFixes();
QList<Fix> dealFixes();
QList<Fix> cancellationFixes();
QList<Fix> pauseFixes();
QList<Fix> invoiceFixes();
QList<Fix> refundFixes();
QList<Fix> accessFixes();
QList<Fix> linkFixes();
QList<Fix> mirrorFixes();
QList<Fix> rowFixes();
QList<Fix> findingFixes();
QList<Fix> purgeFixes();

} // namespace billhook
