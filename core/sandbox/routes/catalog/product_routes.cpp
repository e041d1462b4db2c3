#include "sandbox/routes/catalog/catalog_params.h"
#include "sandbox/routes/lists.h"

namespace billhook::sandbox {
namespace {

Resource createProduct(Call& call)
{
    Resource product = call.store.put(readNewProduct(call.store, call.params), "product.created");
    if (const Params data = call.params["default_price_data"]; data.isGiven()) {
        Call priceCall{.store = call.store, .params = data, .id = product.id(), .version = call.version};
        product.set("default_price", dispatch("POST /v1/prices", priceCall).id());
        call.store.update(product, "product.updated");
    }
    return product;
}

Resource updateProduct(Call& call)
{
    Resource product = withKept(call, call.subject("product"));
    if (call.params["name"].isGiven())
        call.params["name"].required();
    if (const Params price = call.params["default_price"]; price.isGiven()) {
        if (!price.isCleared() && call.named("price", price)["product"] != call.id)
            price.refuse("must be a price of this product");
        call.params.copyTexts(product, {"default_price"});
    }
    readActive(call.params, product);
    return call.store.update(product.set("updated", call.store.now()), "product.updated");
}

Resource deleteProduct(Call& call)
{
    if (!call.store.where("price", "product", call.id).isEmpty())
        throw ApiError("This product cannot be deleted because it has one or more prices.");
    return call.store.put(call.subject("product").set("deleted", true), "product.deleted");
}

Resource listProducts(Call& call)
{
    const QStringList ids = call.params["ids"].texts();
    return pageOf(call, "product", {"type", "url"},
                  {byFlag(call, "active"), byFlag(call, "shippable"),
                   [&](const Resource& product) { return ids.isEmpty() || ids.contains(product.id()); }});
}

} // namespace

Routes productRoutes()
{
    return {{"POST /v1/products", createProduct},        {"POST /v1/products/{id}", updateProduct},
            {"DELETE /v1/products/{id}", deleteProduct}, {"GET /v1/products", listProducts},
            searching("/v1/products", "product"),        retrieving("/v1/products", "product")};
}

} // namespace billhook::sandbox
