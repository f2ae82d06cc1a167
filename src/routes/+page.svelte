<h1>Daytide</h1>
