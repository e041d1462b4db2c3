#include "fixes/actions/customer_details.h"

#include "billing/words/payment_words.h"
#include "fixes/actions/refunds.h"
#include "fixes/actions/tax_ids.h"
#include "stripe/customer_changes.h"

#include <QRegularExpression>

namespace billhook {
namespace {

struct AddressField {
    const char* option;
    const char* key; ///< At Stripe.
    QString Address::*member;
};

constexpr std::array addressFields{AddressField{"line1", "line1", &Address::line1},
                                   AddressField{"line2", "line2", &Address::line2},
                                   AddressField{"city", "city", &Address::city},
                                   AddressField{"postal-code", "postal_code", &Address::postalCode},
                                   AddressField{"state", "state", &Address::state},
                                   AddressField{"country", "country", &Address::country}};

Customer mirroredCustomer(store::Database& db, const Subject& subject)
{
    const std::optional<Version> newest =
        store::findNewest(db, store::ObjectKey{subject.customer.id, Kind::Customer});
    return newest ? std::get<Customer>(newest->object) : Customer();
}

template <QString Customer::*member>
Choices presentDetail(store::Database& db, const Subject& subject)
{
    return {Choice{mirroredCustomer(db, subject).*member}};
}

template <QString Address::*member>
Choices presentAddress(store::Database& db, const Subject& subject)
{
    return {Choice{mirroredCustomer(db, subject).address.*member}};
}

Choices currencyOfCustomer(store::Database& db, const Subject& subject)
{
    return {Choice{mirroredCustomer(db, subject).balance.currency}};
}

/// A form sends every field, trimmed, so one that differs only by its spaces was left alone.
QString askedDetail(const Draft& draft, const QString& option, const QString& present)
{
    return draft.flag(option) && draft.text(option) != present.trimmed() ? draft.text(option) : present;
}

Address askedAddress(const Draft& draft, const Address& present)
{
    static const QRegularExpression countryCode(R"(\A([A-Z]{2})?\z)");
    Address address;
    for (const AddressField& field : addressFields)
        address.*field.member = askedDetail(draft, field.option, present.*field.member);
    if (address.country != present.country) {
        address.country = address.country.toUpper();
        if (!address.country.contains(countryCode))
            throw Error(Text::tr("A country is its code of two letters, such as DE."));
    }
    return address;
}

/// Stripe replaces an address whole, so the parts that stay are sent too.
QJsonValue addressParams(const Address& address)
{
    QJsonObject params;
    for (const AddressField& field : addressFields)
        params[field.key] = address.*field.member;
    return address == Address() ? QJsonValue("") : params;
}

void noteUsersTiedByEmail(Draft& draft)
{
    AccessReader reader(draft.db(), draft.subject.now);
    for (const Membership& member : reader.account(draft.subject.customer.id).holdings.memberships) {
        if (member.owner.basis == OwnerBasis::Email)
            draft.effect.notes << Text::tr("Only the email ties this customer to user %1, who would lose "
                                           "what it pays for. Link the customer to the user first.")
                                      .arg(member.owner.userId);
    }
}

/// Shows what changes, and returns it as Stripe's parameters.
QJsonObject showDetails(Draft& draft, const Customer& customer)
{
    QJsonObject params;
    if (const QString name = askedDetail(draft, "name", customer.name); name != customer.name) {
        draft.show(Text::tr("Name"), customer.name, name);
        params["name"] = name;
    }
    if (const QString email = askedDetail(draft, "email", customer.email); email != customer.email) {
        if (!email.isEmpty())
            requireEmail(email);
        draft.show(Text::tr("Email"), customer.email, email);
        params["email"] = email;
        if (email.compare(customer.email, Qt::CaseInsensitive) != 0)
            draft.db().read([&] { noteUsersTiedByEmail(draft); });
    }
    if (const Address address = askedAddress(draft, customer.address); address != customer.address) {
        draft.show(Text::tr("Address"), addressLines(customer.address).join(", "),
                   addressLines(address).join(", "));
        params["address"] = addressParams(address);
    }
    return params;
}

void proposeEditing(Draft& draft)
{
    rereadCustomer(draft);
    const Customer customer = storedCustomer(draft);
    draft.effect.headline = Text::tr("Change the customer's details");
    const QJsonObject params = showDetails(draft, customer);
    // First, since Stripe checks a tax id's form, and a refusal should leave everything as it was.
    proposeTaxIds(draft);
    if (!params.isEmpty())
        draft.send(stripe::updateCustomer(customer.id, params), markOn(Kind::Customer, customer.id));
    if (draft.steps().isEmpty())
        throw Error(Text::tr("Nothing differs from what Stripe has."));
    draft.effect.notes << Text::tr("Invoices that are already issued keep the old details.");
}

} // namespace

QJsonObject rereadCustomer(Draft& draft)
{
    QJsonObject json = draft.reread({draft.subject.customer.id, Kind::Customer});
    if (json.value(u"deleted").toBool())
        throw Error(Text::tr("The customer was deleted."));
    return json;
}

Customer storedCustomer(Draft& draft)
{
    Customer customer;
    draft.db().read([&] { customer = mirroredCustomer(draft.db(), draft.subject); });
    return customer;
}

QString obstacleOfPurge(const Subject& subject)
{
    return subject.isPurged
               ? Text::tr("This customer's details were purged. Use Stripe's Dashboard for this.")
               : QString();
}

void requireEmail(const QString& text)
{
    static const QRegularExpression address(R"(\A[^@\s<>,;]+@[^@\s<>,;]+\z)");
    if (!text.contains(address))
        throw Error(Text::tr("\"%1\" is not an email address.").arg(text));
}

FixOption currencyOption()
{
    return {"currency", Text::tr("Currency"), FixOption::Type::Word, FixOption::Optional, currencyOfCustomer};
}

Money askedMoney(const Draft& draft, const Customer& customer)
{
    const QString& billedIn = customer.balance.currency;
    Money money{draft.count("amount", largestAmount).value(),
                draft.flag("currency") ? draft.text("currency").toLower() : billedIn};
    if (money.currency.isEmpty())
        throw Error(Text::tr("This customer has never been billed, so the currency is needed."));
    if (!billedIn.isEmpty() && money.currency != billedIn)
        throw Error(Text::tr("This customer is billed in %1.").arg(billedIn.toUpper()));
    return money;
}

QList<Fix> customerFixes()
{
    const auto detail = [](const char* name, const QString& label, decltype(FixOption::choices) present) {
        return FixOption{name, label, FixOption::Type::Detail, FixOption::Optional, present};
    };
    const QList<FixOption> details{
        detail("name", Text::tr("Name"), presentDetail<&Customer::name>),
        detail("email", Text::tr("Email"), presentDetail<&Customer::email>),
        detail("line1", Text::tr("Address"), presentAddress<&Address::line1>),
        detail("line2", Text::tr("Address, second line"), presentAddress<&Address::line2>),
        detail("city", Text::tr("City"), presentAddress<&Address::city>),
        detail("postal-code", Text::tr("Postal code"), presentAddress<&Address::postalCode>),
        detail("state", Text::tr("State or region"), presentAddress<&Address::state>),
        detail("country", Text::tr("Country code"), presentAddress<&Address::country>)};
    return {Fix{"edit-customer", Text::tr("Edit the customer's details"),
                Text::tr("changed the customer's details"), Target::Customer, details + taxIdOptions(),
                obstacleOfPurge, proposeEditing}};
}

} // namespace billhook
