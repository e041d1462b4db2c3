#include "fixes/actions/tax_ids.h"

#include "store/money/tax_ids.h"
#include "stripe/customer_changes.h"
#include "stripe/reads.h"

#include <QRegularExpression>

namespace billhook {
namespace {

/// People write one number with spaces, dots or dashes, and in either case.
QString bareTaxId(const QString& text)
{
    static const QRegularExpression separator(R"([\s.-])");
    return text.toUpper().remove(separator);
}

struct NewTaxId {
    QString type{};
    QString value{};
};

NewTaxId askedTaxId(const Draft& draft)
{
    // Greece's numbers begin with EL, and Northern Ireland's with XI.
    static const QRegularExpression euVat(
        R"(\A(AT|BE|BG|CY|CZ|DE|DK|EE|EL|ES|FI|FR|HR|HU|IE|IT|LT|LU|LV|MT|NL|PL|PT|RO|SE|SI|SK|XI)[A-Z0-9]*\d[A-Z0-9]*\z)");
    static const QRegularExpression gbVat(R"(\AGB\d+\z)");
    static const QRegularExpression chVat(R"(\ACHE\d{9}(MWST|TVA|IVA)\z)");
    const QString typed = draft.text("tax-id");
    const QString bare = bareTaxId(typed);
    NewTaxId guess{{}, typed};
    if (bare.contains(euVat))
        guess = {"eu_vat", bare};
    else if (bare.contains(gbVat))
        guess = {"gb_vat", bare};
    else if (bare.contains(chVat))
        guess.type = "ch_vat";
    if (const QString type = draft.text("tax-id-type").toLower(); !type.isEmpty() && type != guess.type)
        return {type, typed};
    if (guess.type.isEmpty())
        throw Error(Text::tr(
            "The tax ID does not show its type. Give Stripe's name for it, such as us_ein or au_abn."));
    return guess;
}

Choices taxIdChoices(store::Database& db, const Subject& subject)
{
    // A form opens with the first choice, which must remove nothing.
    Choices choices{Choice{QString(), Text::tr("Keep them all")}};
    for (const TaxId& taxId : store::taxIdsOf(db, subject.customer.id))
        choices << Choice{taxId.id, taxId.value};
    return choices;
}

/// By its id, or by its number. Empty if there is none.
QJsonObject taxIdNamed(const QList<QJsonObject>& taxIds, const QString& name)
{
    const auto found = std::ranges::find_if(taxIds, [&](const QJsonObject& taxId) {
        return taxId[u"id"] == name || bareTaxId(taxId[u"value"].toString()) == bareTaxId(name);
    });
    return found == taxIds.end() ? QJsonObject() : *found;
}

void sendNewTaxId(Draft& draft, const NewTaxId& added)
{
    const QString& customerId = draft.subject.customer.id;
    const stripe::Request adding = stripe::addTaxId(customerId, added.type, added.value);
    draft.then([adding](FixExecution& execution) { execution.write(adding); },
               toJson(stripe::Trace{stripe::taxIdsOf(customerId), "value", added.value}));
}

void sendTaxIdRemoval(Draft& draft, const QJsonObject& taxId)
{
    const QString id = taxId[u"id"].toString();
    const stripe::Request removing = stripe::removeTaxId(draft.subject.customer.id, id);
    draft.then([removing](FixExecution& execution) { execution.write(removing); },
               toJson(stripe::eventAbout(id, "customer.tax_id.deleted", draft.at)));
}

} // namespace

QList<FixOption> taxIdOptions()
{
    using enum FixOption::Type;
    return {
        FixOption{"tax-id", Text::tr("Add a tax ID"), Word},
        FixOption{"tax-id-type", Text::tr("Its type, unless it is a European VAT number"), Word},
        FixOption{"remove-tax-id", Text::tr("Remove a tax ID"), OneOf, FixOption::Optional, taxIdChoices}};
}

void proposeTaxIds(Draft& draft)
{
    if (draft.flag("tax-id-type") && !draft.flag("tax-id"))
        throw Error(Text::tr("A type goes with a new tax ID."));
    if (!draft.flag("tax-id") && !draft.flag("remove-tax-id"))
        return;
    QList<QJsonObject> present = draft.context.stripe().readAll(stripe::taxIdsOf(draft.subject.customer.id));
    QStringList before;
    for (const QJsonObject& taxId : std::as_const(present))
        before << taxId[u"value"].toString();
    before.sort();
    draft.dependOn(before.join(' '));

    QStringList after = before;
    const QJsonObject removed =
        draft.flag("remove-tax-id") ? taxIdNamed(present, draft.text("remove-tax-id")) : QJsonObject();
    if (draft.flag("remove-tax-id") && removed.isEmpty())
        throw Error(Text::tr("The customer has no tax ID %1.").arg(draft.text("remove-tax-id")));
    present.removeOne(removed);
    if (draft.flag("tax-id") && taxIdNamed(present, draft.text("tax-id")).isEmpty()) {
        const NewTaxId added = askedTaxId(draft);
        after << added.value;
        sendNewTaxId(draft, added);
    }
    if (!removed.isEmpty()) {
        after.removeOne(removed[u"value"].toString());
        sendTaxIdRemoval(draft, removed);
    }
    after.sort();
    draft.show(Text::tr("Tax ID"), before.join(", "), after.join(", "));
    if (after != before)
        draft.effect.notes << Text::tr("A tax ID can change the tax on later invoices.");
}

} // namespace billhook
