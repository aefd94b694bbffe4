<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<c:forEach items="${notes}" var="note"><p><c:out value="${note}"/></p></c:forEach>
<form method="post"><input name="body"> <button>Add</button></form>
