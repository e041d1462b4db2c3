#include "billing/objects.h"

namespace billhook {

const Record& recordOf(const Object& object)
{
    return std::visit([](const Record& record) -> const Record& { return record; }, object);
}

Record& recordOf(Object& object)
{
    return std::visit([](Record& record) -> Record& { return record; }, object);
}

bool hasReusableIds(Kind kind)
{
    return kind == Kind::Coupon || kind == Kind::Price || kind == Kind::Product;
}

} // namespace billhook
