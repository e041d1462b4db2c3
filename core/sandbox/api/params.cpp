#include "sandbox/api/params.h"

#include <QJsonDocument>
#include <QRegularExpression>
#include <QUrl>

namespace billhook::sandbox {

namespace {

void limitParameters(qsizetype count)
{
    constexpr qsizetype mostParameters = 2000;
    if (count > mostParameters)
        throw ApiError(QString("A request can have at most %1 parameters.").arg(mostParameters));
}

void flatten(const QString& name, const QJsonValue& value, Form& into)
{
    const auto inner = [&](const QString& key) { return name.isEmpty() ? key : name + '[' + key + ']'; };
    limitParameters(into.size());
    if (name.size() > 500)
        throw ApiError("Invalid request: a parameter's name is too long.");
    if (value.isObject()) {
        for (const QString& key : value.toObject().keys())
            flatten(inner(key), value[key], into);
    } else if (value.isArray()) {
        for (qsizetype i = 0; i < value.toArray().size(); ++i)
            flatten(inner(QString::number(i)), value[i], into);
    } else {
        into[name] = value.toVariant().toString();
    }
}

} // namespace

Form parseJsonBody(const QByteArray& body)
{
    const QJsonDocument json = QJsonDocument::fromJson(body.isEmpty() ? "{}" : body);
    if (!json.isObject())
        throw ApiError("Invalid request: the body must be a JSON object.");
    Form form;
    flatten({}, json.object(), form);
    return form;
}

Form parseForm(const QByteArray& encoded)
{
    limitParameters(encoded.count('&'));
    const auto decoded = [](QByteArray part) { return QUrl::fromPercentEncoding(part.replace('+', ' ')); };
    Form form;
    QHash<QString, int> counts;
    for (const QByteArray& pair : encoded.split('&')) {
        const qsizetype equals = pair.contains('=') ? pair.indexOf('=') : pair.size();
        QString name = decoded(pair.left(equals));
        if (name.contains(u"[]"))
            name.replace("[]", QString("[%1]").arg(counts[name]++));
        if (!name.isEmpty())
            form[name] = decoded(pair.mid(equals + 1));
    }
    return form;
}

Params Params::operator[](const QString& key) const
{
    Params branch = *this;
    branch.m_name = m_name.isEmpty() ? key : m_name + '[' + key + ']';
    return branch;
}

QStringList Params::keys() const
{
    const QString prefix = m_name + '[';
    const Form& form = m_shared->form;
    QStringList found;
    for (auto field = form.lowerBound(prefix); field != form.end() && field.key().startsWith(prefix); ++field)
        found << field.key().mid(prefix.size()).section(']', 0, 0);
    found.removeDuplicates();
    return found;
}

bool Params::isGiven() const
{
    return m_shared->form.contains(m_name) || !keys().isEmpty();
}

bool Params::isCleared() const
{
    return m_shared->form.value(m_name, "absent").isEmpty() && take();
}

std::optional<QString> Params::take() const
{
    if (!m_shared->form.contains(m_name))
        return std::nullopt;
    m_shared->read << m_name;
    return m_shared->form.value(m_name);
}

QString Params::text(const QString& fallback) const
{
    constexpr qsizetype longest = 5000;
    QString value = take().value_or(fallback);
    if (value.size() > longest)
        refuse(QString("must be at most %1 characters").arg(longest));
    return value;
}

QString Params::required() const
{
    if (text().isEmpty())
        throw ApiError("Missing required param: " + m_name + '.', m_name, "parameter_missing");
    return text();
}

QString Params::choice(const QStringList& choices) const
{
    QString value = text(choices.first());
    if (!choices.contains(value))
        refuse("must be one of " + QStringList(choices).filter(QRegularExpression(".")).join(", "));
    return value;
}

QString Params::supported(const QStringList& choices) const
{
    QString value = text(choices.first());
    if (!choices.contains(value))
        throw ApiError::unsupported("The parameter " + m_name + '=' + value, m_name);
    return value;
}

std::optional<qint64> Params::integer(qint64 least, qint64 most) const
{
    const std::optional<QString> value = isCleared() ? std::nullopt : take();
    bool isNumber = false;
    const qint64 number = value.value_or(QString()).toLongLong(&isNumber);
    if (value && (!isNumber || number < least || number > most))
        refuse(QString("must be an integer from %1 to %2").arg(least).arg(most));
    return value ? std::optional(number) : std::nullopt;
}

qint64 Params::requiredInteger(qint64 least, qint64 most) const
{
    required();
    return *integer(least, most);
}

std::optional<bool> Params::flag() const
{
    const std::optional<QString> value = take();
    // Some of Stripe's own libraries send True and False.
    if (value && value->toLower() != u"true" && value->toLower() != u"false")
        refuse("must be true or false");
    return value ? std::optional(value->toLower() == u"true") : std::nullopt;
}

QList<Params> Params::list() const
{
    QStringList indexes = keys();
    std::ranges::sort(indexes, {}, [](const QString& index) { return index.toUInt(); });
    QList<Params> elements;
    for (const QString& index : std::as_const(indexes))
        elements << (*this)[index];
    return elements;
}

QStringList Params::texts() const
{
    QStringList values;
    for (const Params& element : list())
        values << element.text();
    return values;
}

QString Params::currency() const
{
    static const QStringList codes =
        QString(
            "aed afn all amd ang aoa ars aud awg azn bam bbd bdt bgn bhd bif bmd bnd bob brl bsd btn bwp byn "
            "bzd cad cdf chf clp cny cop crc cve czk djf dkk dop dzd egp etb eur fjd fkp gbp gel ghs gip gmd "
            "gnf gtq gyd hkd hnl hrk htg huf idr ils inr isk jmd jod jpy kes kgs khr kmf krw kwd kyd kzt lak "
            "lbp lkr lrd lsl mad mdl mga mkd mmk mnt mop mur mvr mwk mxn myr mzn nad ngn nio nok npr nzd omr "
            "pab pen pgk php pkr pln pyg qar ron rsd rub rwf sar sbd scr sek sgd shp sle sos srd std szl thb "
            "tjs tnd top try ttd twd tzs uah ugx usd uyu uzs vnd vuv wst xaf xcd xcg xof xpf yer zar zmw ")
            .split(' ', Qt::SkipEmptyParts);
    QString value = required().toLower();
    if (!codes.contains(value))
        refuse("must be the three-letter code of a currency that Stripe has");
    return value;
}

QString Params::url() const
{
    const QUrl address(text());
    if (!text().isEmpty()
        && (address.host().isEmpty() || (address.scheme() != u"http" && address.scheme() != u"https")))
        throw ApiError("Not a valid URL.", m_name, "url_invalid");
    return text();
}

void Params::copyTexts(Resource& into, std::initializer_list<const char*> keys) const
{
    for (const char* key : keys) {
        if (const Params value = (*this)[key]; value.isGiven())
            into.set(key, textOrNull(value.text()));
    }
}

void Params::copyIntegers(Resource& into, std::initializer_list<const char*> keys, qint64 least) const
{
    for (const char* key : keys) {
        if (const Params value = (*this)[key]; value.isGiven())
            into.set(key, value.isCleared() ? QJsonValue() : value.requiredInteger(least));
    }
}

void Params::copyMetadata(Resource& into) const
{
    const Params given = (*this)["metadata"];
    Resource metadata = given.isCleared() ? Resource() : into.child("metadata");
    for (const QString& key : given.keys()) {
        const QString value = given[key].text();
        metadata.set({{key, textOrNull(value)}});
        if (key.size() > 40 || value.size() > 500 || metadata.json().size() > 50)
            given.refuse("can have 50 keys of up to 40 characters, with values of up to 500");
    }
    into.set("metadata", metadata.json().isEmpty() ? QJsonValue() : metadata.json());
}

void Params::refuse(const QString& problem) const
{
    throw ApiError("Invalid " + m_name + ": " + problem + '.', m_name);
}

void Params::refuseAsUnsupported() const
{
    if (isGiven() && !isCleared())
        throw ApiError::unsupported("The parameter " + m_name, m_name);
}

void Params::refuseWith(const Params& other) const
{
    if (isGiven() && other.isGiven())
        throw ApiError("You may only specify one of these parameters: " + m_name + ", " + other.m_name + '.',
                       other.m_name);
}

void Params::markRead() const
{
    take();
    for (const QString& key : keys())
        (*this)[key].markRead();
}

Form Params::unread() const
{
    Form form = m_shared->form;
    for (const QString& name : std::as_const(m_shared->read))
        form.remove(name);
    return form;
}

} // namespace billhook::sandbox
